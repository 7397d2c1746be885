import { element } from "./dom";

/** The plain HTML screen that stands in for the app while it loads, or if it cannot run. */
export const splash = {
  progress(fraction: number): void {
    element("loading", HTMLProgressElement).value = fraction;
  },

  hide(): void {
    element("splash", HTMLElement).hidden = true;
    element("twins", HTMLElement).inert = false;
  },

  tell(message: string): void {
    element("splash", HTMLElement).hidden = false;
    element("loading", HTMLProgressElement).hidden = true;
    element("twins", HTMLElement).inert = true;
    const text = element("splash-message", HTMLElement);
    text.setAttribute("role", "alert");
    text.textContent = message;
  },
};
