import type { Request } from "planloom-app";

async function copy(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return "Link copied";
  } catch {
    // The clipboard needs HTTPS and, in an iframe, the host page's permission.
    return "This browser refused to copy. Select the link and copy it yourself.";
  }
}

/** Does what only the page can do. Resolves to a notice for the user. */
export async function serve(request: Request): Promise<string> {
  return request.kind === "copy" ? copy(request.text) : "";
}
