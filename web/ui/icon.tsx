const PATHS = {
  check: 'M4 12.5l5 5L20 6.5',
  cross: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 017 0v3',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3',
  download: 'M12 4v11M7 10.5l5 5 5-5M5 20h14',
  alert: 'M12 3a9 9 0 100 18 9 9 0 000-18M12 8v5M12 16.2v.1',
};

export const Icon = ({ name }: { name: keyof typeof PATHS }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

export const CloseButton = ({ label, onClick }: { label: string; onClick: () => void }) => (
  <button type="button" class="close" aria-label={label} title={label} onClick={onClick}>
    <Icon name="cross" />
  </button>
);
