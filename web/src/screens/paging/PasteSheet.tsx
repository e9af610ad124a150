import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { takeOffer } from "../../app/paging";
import { keepPasted } from "../../dispatch/paging";
import { readPasted } from "../../dispatch/pasting";
import { recordPages } from "../../incident/pages/actions";
import { type Offer, offerName, offersOf } from "../../incident/pages/offers";
import { Button } from "../../ui/Button";
import { Problem } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { closeAllSheets } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { aboutOffer, useOffers } from "./Offers";
import { PageField } from "./PageField";

export function PasteSheet() {
  const session = useSession();
  function open({ pages: [said] }: Offer) {
    // It may repeat an earlier page, whose incident it then is.
    const offer = session.offers.value.findLast(({ pages }) => pages.some(({ page }) => page === said?.page));
    if (offer) takeOffer(session, offer, "command");
    return offer ? undefined : "That call's incident has been closed. Reopen it, or start a new one.";
  }
  return (
    <Sheet title="Paste a page" subtitle="It works with no signal. Tap the call to take command.">
      <Pasting onUse={open} />
    </Sheet>
  );
}

/** For a later alarm with no signal, and for an incident that was started before its page came. */
export const AddPageSheet = withBoard(() => {
  const { record } = useSession();
  const offers = useOffers();
  function add({ pages }: Offer): undefined {
    record(recordPages(pages));
    closeAllSheets();
  }
  return (
    <Sheet title="Add a page" subtitle="It adds its units, and fills in only what is blank">
      {offers.length > 0 && (
        <Section title="From dispatch">
          {offers.map((offer) => (
            <Button key={offer.incident} hint={aboutOffer(offer)} onClick={() => add(offer)}>
              {offerName(offer)}
            </Button>
          ))}
        </Section>
      )}
      <Pasting onUse={add} />
    </Sheet>
  );
});

/** `onUse` returns why the page could not be used, if it could not. */
function Pasting({ onUse }: { onUse: (offer: Offer) => string | undefined }) {
  const { ask, replica } = useSession();
  const [text, setText] = useState("");
  const [problem, setProblem] = useState<string>();
  const pasted = readPasted(text, replica.now());
  const [offer] = pasted ? offersOf([pasted.page], []) : [];
  function use() {
    if (!pasted || !offer) return;
    keepPasted(pasted.read);
    // With no signal the others learn of it from the incident's log.
    ask("POST", "/dispatches", new Blob([text])).catch(() => undefined);
    setProblem(onUse(offer));
  }
  return (
    <>
      <PageField value={text} onInput={setText} />
      {offer && (
        <Button big tone="main" hint={aboutOffer(offer)} onClick={use}>
          {offerName(offer)}
        </Button>
      )}
      <Problem
        text={
          offer
            ? problem
            : !!text.trim() && "This fits no layout that was taught. Enter the incident yourself."
        }
      />
    </>
  );
}
