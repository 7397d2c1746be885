import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** Both themes come from the custom properties of screen.css, which reach into the shadow root. */
export const theme = [
  EditorView.theme({
    "&": { height: "100%", color: "var(--ink)", backgroundColor: "var(--card)" },
    "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-2px" },
    ".cm-scroller": {
      fontFamily: "ui-monospace, monospace",
      lineHeight: "1.5",
      scrollbarWidth: "thin",
      overscrollBehavior: "contain",
    },
    ".cm-content": { caretColor: "var(--ink)" },
    // A wrapped line hangs, so that it is not taken for a new one.
    ".cm-line": { paddingLeft: "6.5ch", textIndent: "-6ch" },
    ".cm-gutters": { color: "var(--muted)", backgroundColor: "var(--paper)", border: "none" },
    ".cm-tooltip": { color: "var(--ink)", backgroundColor: "var(--card)", border: "1px solid var(--faint)" },
    ".cm-tooltip-autocomplete ul li[aria-selected]": {
      color: "var(--paper)",
      backgroundColor: "var(--accent)",
    },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, color: "var(--accent)", fontWeight: "bold" },
      { tag: tags.string, color: "var(--kept)" },
      { tag: tags.number, color: "var(--rejected)" },
      { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
    ]),
  ),
];
