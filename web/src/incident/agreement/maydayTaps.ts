import type { Draft } from "../events";
import * as maydays from "../mayday/actions";
import { brief, deploy, loseVictim, moveVictim, progress } from "../rescue/actions";
import { type Actor, MINUTE } from "../testing";
import type { Dice } from "../testing/dice";
import * as firstRelease from "../testing/firstRelease";

/** A tap on the latest Mayday, by this release or the first. Its rules need many such taps in a row to show. */
export function maydayTap({ board, id: device, now_ms }: Actor, dice: Dice): Draft[] {
  const one = <Item>(first: Item, ...rest: Item[]) => dice.pick([first, ...rest]) as Item;
  const [mayday, other] = [board.maydays.at(-1), dice.pick(board.maydays)];
  const [crew, person] = [dice.pick(board.crews), dice.pick(board.people)];
  const victim = dice.pick(mayday?.victims ?? []);
  if (!mayday || !other || !victim || dice.chance(0.08))
    return maydays.declare(dice.newId(), one(crew?.id, undefined));
  const [field, value] = one<[string, string]>(
    ["place", one("Attic", "Basement")],
    ["room", one("Stairs", "Kitchen")],
    ["problem", one("Trapped", "Lost")],
    ["unit", crew?.name ?? ""],
  );
  const team = dice.pick(mayday.teams);
  return one(
    maydays.choose(mayday, field, value, device),
    firstRelease.tapValueOff(mayday, field, value),
    maydays.tapName(mayday, person?.id ?? victim.id),
    one(firstRelease.tapNameOff(mayday, victim.id), maydays.unnameVictim(board, mayday, victim.id)),
    maydays.mark(mayday, one("mayday.repeated", "pass.activated", "cancellation.requested")),
    progress(mayday, victim, "out"),
    progress(mayday, victim, one("located", "removing", "out")),
    one(moveVictim(mayday, victim, "Roof"), loseVictim(mayday, victim)),
    one(maydays.end, firstRelease.end)(mayday, one("resolved", "canceled")),
    one(
      maydays.compare(mayday, other, one("maybe", "maybe", "no")),
      maydays.separate(mayday, dice.pick(mayday.declarations)?.id ?? ""),
      maydays.labelCall(
        mayday,
        dice.pick(mayday.facts)?.id ?? "",
        one("channel", "caller"),
        one("Fire 1", "Fire 2"),
      ),
    ),
    one(maydays.link, firstRelease.link, maydays.unlink)(mayday, other),
    maydays.retime(mayday, mayday.id, now_ms - one(1, 5) * MINUTE),
    team ? brief(board, mayday, team) : crew ? deploy(board, mayday, crew) : [],
  );
}
