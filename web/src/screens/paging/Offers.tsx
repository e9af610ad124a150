import { useMemo } from "preact/hooks";
import { useSession } from "../../app/context";
import { takeOffer } from "../../app/paging";
import { steady } from "../../app/state";
import { unique } from "../../incident/collections";
import { lastPage, type Offer, offerName, standingOffers } from "../../incident/pages/offers";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Sheet";
import { timeOfDay } from "../frame/Clock";
import "./paging.css";

/** The calls that have been paged, and that nobody is known to be working. */
export function useOffers(): Offer[] {
  const { now, offers, underWay } = useSession();
  const standing = useMemo(() => {
    const isWorked = ({ board }: Offer) => board && underWay.value.includes(board);
    return steady(
      () => standingOffers(offers.value, now()).filter((offer) => !isWorked(offer)),
      (all) => all,
    );
  }, [now, offers, underWay]);
  return standing.value;
}

export function aboutOffer(offer: Offer): string {
  const units = unique(offer.pages.flatMap((page) => page.units.map(({ name }) => name)));
  return joined([`Paged ${timeOfDay(lastPage(offer).received_ms)}`, units.join(", ")]);
}

export function Offers({ offers }: { offers: readonly Offer[] }) {
  const session = useSession();
  if (offers.length === 0) return null;
  return (
    <Section title="From dispatch: tap to take command">
      {offers.map((offer) => (
        <div key={offer.incident} class="offer">
          <Button
            big
            tone="main"
            hint={aboutOffer(offer)}
            onClick={() => takeOffer(session, offer, "command")}
          >
            {offerName(offer)}
          </Button>
          <Button
            label={`Other job at ${lastPage(offer).address}`}
            onClick={() => takeOffer(session, offer, undefined)}
          >
            Other job
          </Button>
        </div>
      ))}
    </Section>
  );
}
