import { useSession } from "../../app/context";
import { count } from "../../incident/words";
import { Button } from "../../ui/Button";
import { useAction } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { PinnedProblem, withDepartment } from "./forms";
import { PeopleFinder } from "./PeopleFinder";

export const PrintTagsSheet = withDepartment(({ department }) => {
  const { download } = useSession();
  const { units, people } = department;
  const request = useAction();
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
