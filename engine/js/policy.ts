/** The site's policy, for its meta tag and for `zipwood serve`. It has no `frame-ancestors`: any page may embed the site. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  // The editor's marks are data, and an exported picture is drawn from a blob.
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
