const PATHS = {
  check: 'M4 12.5l5 5L20 6.5',
  cross: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 017 0v3',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3',
  download: 'M12 4v11M7 10.5l5 5 5-5M5 20h14',
  print: 'M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z',
  estate: 'M3 11.5L12 4l9 7.5M5.5 10v10h13V10M10 20v-5.5h4V20',
  rent: 'M8 20a4 4 0 100-8 4 4 0 000 8M11 13l9-9M17 7l3 3M14 10l2 2',
  chores: 'M4 6h16v14H4zM4 10.5h16M8.5 3.5v4M15.5 3.5v4M9 15l2 2 4-3.5',
  seats: 'M2.5 9.5L12 5l9.5 4.5L12 14zM6.5 12v4.5c3 2.7 8 2.7 11 0V12',
  supplies: 'M4 8l8-4 8 4v8.5L12 21l-8-4.5zM4 8l8 4.3L20 8M12 12.3V21',
  other: 'M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14',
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
