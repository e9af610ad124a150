import { useSession } from "../../app/context";
import { unnameVictim, withdraw } from "../../incident/mayday/actions";
import { headline } from "../../incident/mayday/report";
import { Button } from "../../ui/Button";
import { HoldButton } from "../../ui/HoldButton";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { withMayday } from "../frame/withBoard";

/** Removing is an act of its own, so that two people who tap the same choice do not cancel each other out. */
export const TakeBackSheet = withMayday(({ board, mayday }) => {
  const { record } = useSession();
  const named = mayday.victims.filter(({ person }) => person);
  const details = [...mayday.reports].flatMap(([field, { values }]) =>
    values.map((value) => ({ field, value })),
  );
  // The sheet closes, since the next button would slide under the thumb.
  const take = (drafts: Parameters<typeof record>[0]) => () => {
    record(drafts);
    closeSheet();
  };
  return (
    <Sheet title="Take back" subtitle={headline(board, mayday)}>
      {named.length > 0 && (
        <Section title="Named by mistake">
          {named.map(({ id, name }) => (
            <HoldButton
              key={id}
              hint="was never in trouble · hold 1 s"
              onHold={take(unnameVictim(board, mayday, id))}
            >
              Remove {name}
            </HoldButton>
          ))}
        </Section>
      )}
      {details.length > 0 && (
        <Section title="Reported by mistake">
          <div class="grid">
            {details.map(({ field, value }) => (
              <Button key={`${field} ${value}`} hint={field} onClick={take(withdraw(mayday, field, value))}>
                {value}
              </Button>
            ))}
          </div>
        </Section>
      )}
      {named.length + details.length === 0 && <p class="muted">Nothing has been reported yet.</p>}
    </Sheet>
  );
});
