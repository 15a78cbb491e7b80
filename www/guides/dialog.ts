// The guide that is open over the page, if any.
import { type TemplateResult, nothing } from "lit";
import type { Desk } from "../state/desk.js";
import { dialog } from "../widgets/dialog.js";
import { help } from "./help.js";
import { questions } from "./questions.js";

const GUIDES = {
  questions: { title: "What is your question?", content: questions },
  help: { title: "How to use LotLab", content: help },
};

export function guideDialog(desk: Desk): TemplateResult | typeof nothing {
  if (!desk.guide) return nothing;
  const { title, content } = GUIDES[desk.guide];
  return dialog(title, content(desk), () => desk.showGuide(undefined));
}
