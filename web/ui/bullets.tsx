const MOST_SHOWN = 8;

export const Bullets = ({ lines }: { lines: readonly string[] }) =>
  lines.length > 0 && (
    <ul class="bullets">
      {lines.slice(0, MOST_SHOWN).map((line, at) => (
        <li key={at}>{line}</li>
      ))}
      {lines.length > MOST_SHOWN && <li>and {lines.length - MOST_SHOWN} more</li>}
    </ul>
  );
