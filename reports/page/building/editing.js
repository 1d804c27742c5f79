// Edits to the storey that is shown.

import { currentAnswer, latestAnswer } from "../core/checking.js";
import { tell } from "../core/messages.js";
import { state, update } from "../core/state.js";
import { edit, openWork } from "../core/work.js";
import { listWalls, needsLayout, OUTLINE, own, storeyNames, wallsOf } from "./storeys.js";
import { shapeOf, without } from "./walls.js";

/** @import {Fields, Selection} from "../core/types.js" */

/** The walls of a storey of the open building, as they are written. */
export function writtenWalls(storey = state.storey) {
  return wallsOf(openWork().building, storey, latestAnswer().layout);
}

export function wallShapes(storey = state.storey) {
  return writtenWalls(storey).map(shapeOf);
}

/**
 * Has the storey list its own walls, so that they can be changed. Returns false if they are not yet known.
 * @param {Fields} building A copy of the open one.
 */
export function prepareWalls(building) {
  const storey = building.storeys?.[state.storey];
  const answer = currentAnswer();
  if (storey && needsLayout(building, state.storey) && !answer?.verdicts) {
    tell("These walls can be changed once the building has been checked. See Findings.");
    return false;
  }
  if (storey && needsLayout(building, state.storey) && answer?.layout?.[state.storey]?.lacks_strengths) {
    tell("These walls can be changed once each weaker wall has its own strengths. See Questions.");
    return false;
  }
  if (storey && !storey.walls) listWalls(building, state.storey, answer?.layout);
  return Boolean(storey);
}

/** @param {(walls: Fields[], building: Fields) => unknown} change If it returns false, nothing is changed. */
export function editWalls(change) {
  const before = openWork().building;
  const isChanged = edit(
    (building) => prepareWalls(building) && change(building.storeys[state.storey].walls, building),
  );
  const storey = before.storeys?.[state.storey];
  if (isChanged && before.terrace) tell("The terrace is now described wall by wall. Undo makes it a terrace again.");
  else if (isChanged && storey.like && !storey.walls) {
    tell(`${storeyNames(before)[state.storey]} now has its own walls, and no longer follows ${storey.like}.`);
  }
  return isChanged;
}

/** @param {Selection | null} selection */
export function select(selection) {
  const isReviewing = state.panel === "review";
  update({ selection, ...(selection && !isReviewing ? { panel: "details" } : {}) });
}

export function removeSelection() {
  const { selection, storey } = state;
  if (selection?.kind === "ring") {
    edit((building) => removeRing(building, storey, selection.ring));
  } else if (selection?.kind === "opening") {
    editWalls((walls) => {
      walls[selection.wall].openings = without(walls[selection.wall].openings, [selection.opening]);
    });
  } else if (selection) {
    editWalls((walls, building) => {
      building.storeys[storey].walls = without(walls, selection.walls);
    });
  }
  update({ selection: null });
}

/**
 * An empty list is left, as without one the storey would copy another's.
 * @param {Fields} building
 * @param {number} storey
 * @param {number} ring
 */
function removeRing(building, storey, ring) {
  if (ring === OUTLINE) {
    building.storeys[storey].outline = [];
  } else {
    own(building, storey, "voids");
    building.storeys[storey].voids.splice(ring, 1);
  }
}
