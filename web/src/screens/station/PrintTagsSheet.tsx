import { useSession } from "../../app/context";
import { count } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Problem, useAction, useReply } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { PinnedProblem, withDepartment } from "./forms";
import { PeopleFinder } from "./PeopleFinder";

export const PrintTagsSheet = withDepartment(({ department }) => {
  const { ask, download } = useSession();
  const { units, people } = department;
  const request = useAction();
  const { reply: unprintable } = useReply(() => ask<{ names: string[] }>("GET", "/roster/tags/unprintable"));
  const print = (query = "") => request.run(() => download(`/roster/tags${query}`, "tags.pdf"));
  return (
    <Sheet title="Print tags" subtitle={request.busy ? "Making the PDF…" : "A PDF, ten to a page"}>
      <p>
        Print at actual size on business-card stock, or on paper to laminate. Scanning a tag checks that
        person in.
      </p>
      <PinnedProblem text={request.problem} />
      <Button
        tone="main"
        hint={`${count(people.length, "name tag")} and ${count(units.length, "passport")}`}
        onClick={() => print()}
      >
        All tags
      </Button>
      <Problem
        text={
          !!unprintable?.names.length &&
          `These names cannot be printed, so their tags have a line to write on. In the order of the tags: ${unprintable.names.join(", ")}.`
        }
      />
      {units.length > 0 && (
        <Section title="One unit, with its people">
          <div class="grid wide">
            {units.map(({ id, name }) => (
              <Button key={id} onClick={() => print(`?unit=${id}`)}>
                {name}
              </Button>
            ))}
          </div>
        </Section>
      )}
      {people.length > 0 && (
        <Section title="One person">
          <PeopleFinder department={department} onPerson={({ id }) => print(`?person=${id}`)} />
        </Section>
      )}
    </Sheet>
  );
});
