import type { Invitation } from './documents.js';

interface FormCode {
  readonly script: string;
  readonly style: string;
}

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; form-action 'none'";

/** One person's form as a single file, which opens in a browser with no host and can reach none. */
export const formFile = (invitation: Invitation, { script, style }: FormCode): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script type="application/json" id="invitation">${JSON.stringify(invitation).replaceAll('<', '\\u003c')}</script>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Your values</title>
<style>${style}</style>
</head>
<body>
<p id="starting">This is a form. If this message stays, save the file and open it in a browser, or on a computer.</p>
<script>${script}</script>
</body>
</html>
`;
