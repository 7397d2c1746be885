import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";

const KEYWORDS = "and break else elseif end false for function if in local nil not or return then true while";

/** `words` has a line for each: its name, parameters and meaning between tabs. */
export function complete(context: CompletionContext, words: string): CompletionResult | null {
  const typed = context.matchBefore(/[.:]?[A-Za-z_]\w*|[.:]/);
  if (!typed && !context.explicit) return null;
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  const isInText = before.includes("--") || before.split('"').length % 2 === 0;
  if (isInText || /\b\d+\.$|\.\.$/.test(before)) return null;

  const sign = /^[.:]/.exec(typed?.text ?? "")?.[0] ?? "";
  const options: Completion[] = sign ? [] : KEYWORDS.split(" ").map((label) => ({ label, type: "keyword" }));
  for (const entry of words.split("\n")) {
    const [name = "", detail, info] = entry.split("\t");
    const [, mark = "", label = ""] = /^(?:\w+([.:]))?(\w+)$/.exec(name) ?? [];
    if (label && mark === sign)
      options.push({ label, detail, info: info || undefined, type: detail ? "function" : "property" });
  }
  return { from: (typed?.from ?? context.pos) + sign.length, options, validFor: /^\w*$/ };
}
