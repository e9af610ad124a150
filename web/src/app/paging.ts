import { batch, effect } from "@preact/signals";
import type { Role } from "../incident/events";
import { addPages } from "../incident/pages/actions";
import type { Offer } from "../incident/pages/offers";
import type { Session } from "./session";

/** Opens the offer's incident, unless another device is known to have. With no role, the device asks for one. */
export function takeOffer(session: Session, { incident }: Offer, role: Role | undefined): void {
  batch(() => {
    session.sitAt(incident, role);
    if (!session.boardOf(incident)) session.recordOpening(incident);
  });
}

/** The server writes nothing into an incident, so its command or dispatcher puts later alarms in the log. */
export function addLaterPages(session: Session): void {
  effect(() => {
    const { role } = session.whereabouts.value.own;
    const board = role === "command" || role === "dispatch" ? session.ownBoard.value : undefined;
    const offer = board && session.offers.value.find(({ incident }) => incident === board.id);
    const drafts = offer ? addPages(board, offer.pages) : [];
    if (!offer || drafts.length === 0) return undefined;
    return session.after(0, () => session.recordQuietly(drafts, offer.incident));
  });
}
