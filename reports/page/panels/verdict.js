// The bar that always shows the verdict. It never shows one for an earlier state of the building.

import { chosenCodes, currentAnswer } from "../core/checking.js";
import { badge, button, counted } from "../core/controls.js";
import { h } from "../core/dom.js";
import { state, update } from "../core/state.js";
import { isEdited, isSubmission } from "../core/work.js";
import { askForCodes } from "../views/codes.js";
import { askWhatToDownload, downloadDocument } from "../views/downloads.js";
import { focusField } from "./fields.js";
import { emptyStorey } from "./problems.js";

/** @import {Work} from "../core/types.js" */

const MOST_WITH_SENTENCES = 1;

function status() {
  const answer = currentAnswer();
  if (!chosenCodes().length) return "No code is chosen.";
  if (emptyStorey()) return `No verdict yet: ${emptyStorey()} has no walls.`;
  if (!answer || state.dragged?.building) return "Checking…";
  const show = () => update({ view: "plan", panel: "findings" });
  if (!answer.verdicts) {
    return [h("span.problem.brief", {}, `No verdict. ${answer.problems?.[0].text}`), button("See why", show)];
  }
  const isBrief = answer.verdicts.length > MOST_WITH_SENTENCES;
  const isWaived = isBrief && answer.waivers?.some(({ applies }) => applies);
  const warnings = answer.verdicts.some(({ tone }) => tone === "pass") ? (answer.alerts?.length ?? 0) : 0;
  return [
    answer.verdicts.map((each) =>
      h(
        "span.code",
        { title: each.sentence },
        badge(each),
        " ",
        h("b", {}, each.title),
        !isBrief && ` ${each.sentence}`,
      ),
    ),
    isWaived && h("span.code", {}, "With waivers."),
    warnings > 0 && button(`Read ${counted(warnings, "warning")}`, show),
  ];
}

/** @param {Work} work */
export function verdictBar(work) {
  const rename = () => {
    update({ view: "plan", panel: "questions" });
    queueMicrotask(() => focusField(["name"]));
  };
  return [
    h(
      "div",
      {},
      h("h1", {}, button(work.building.name ?? "Unnamed building", rename, { key: "name", title: "Rename it" })),
      work.source && h("small", {}, work.source.name),
    ),
    isSubmission(work) && isEdited(work) && h("span.count", {}, "Edited since it was submitted"),
    h("div", { id: "status", role: "status" }, status()),
    h(
      "p.buttons",
      {},
      button("Codes", askForCodes),
      button("Download…", askWhatToDownload),
      button("Report as PDF", () => downloadDocument("report.pdf"), { class: "primary" }),
    ),
  ];
}
