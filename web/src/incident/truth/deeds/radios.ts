// Someone is known by their seat, or presses their radio's emergency button.

import { unidentified } from "../../mayday/view";
import { allRight, declareForMatch, nameMatch, pressButton, takeAsMayday } from "../../radios/actions";
import { carriersOf, type Match } from "../../radios/find";
import { openPresses, type Press } from "../../radios/presses";
import { seatText } from "../../radios/seats";
import type { Deed, Scene } from "../scene";
import { missing } from "./maydays";

/** What the pad finds for the subject's seat. Nobody taps a name that is marked as a guess without asking. */
function found(scene: Scene): Match | undefined {
  const person = scene.personOf();
  const seat = person && !scene.device.released && seatText(scene.board, person, undefined);
  const matches = seat ? carriersOf(scene.board, undefined, seat) : [];
  return matches.find((match) => match.person === person && !match.guessed);
}

function pressOf({ board }: Scene, match: Match): Press | undefined {
  return openPresses(board).find(({ person }) => person === match.person?.id);
}

export const RADIOS = {
  /** In trouble or by accident. It says nothing of which. */
  pressEmergencyButton(scene) {
    const match = found(scene);
    return !!match && scene.tap(pressButton(match.label, match.person?.id));
  },

  answerEmergencyButton(scene) {
    const { who, dice, fire, board } = scene;
    const [match, { trouble }] = [found(scene), scene.truth()];
    const press = match && pressOf(scene, match);
    if (!match || !press) return false;
    if (match.person?.victim) return scene.tap(takeAsMayday(press));
    if (!trouble) return scene.tap(allRight(press));
    const id = dice.newId();
    fire.calls.set(id, { who, trouble });
    const drafts = [...declareForMatch(board, id, match), ...takeAsMayday(press)];
    return scene.tap(drafts, missing(scene, { id }, { raises: true, named: true }));
  },

  nameBySeat(scene) {
    const [match, mayday] = [found(scene), scene.truth().trouble ? scene.maydayOf() : undefined];
    if (!match || !mayday?.open || match.person?.victim || unidentified(mayday).length === 0) return false;
    const claims = missing(scene, mayday, { named: true, naming: true });
    return scene.tap(nameMatch(scene.board, mayday, match), claims);
  },
} satisfies Record<string, Deed>;
