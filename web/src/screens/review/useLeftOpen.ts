import { useComputed, useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { useSession } from "../../app/context";
import { steady } from "../../app/state";
import { isMember } from "../../device/access";
import type { Schemas } from "../../incident/events";
import { type LeftOpen, leftOpen, type OnServer } from "./listing";

const REFRESH_MS = 10 * 60_000;
/** A device drops its dormant incidents one after another. The list is asked for again after the last. */
const GUARD_MS = 1000;

/** All that awaits review, and whether the server's part of it is `known`, being `asked` for, or `out of reach`. */
export function useLeftOpen(): { all: LeftOpen[]; server: "known" | "asked" | "out of reach" } {
  const { ask, boards, linkState, situation } = useSession();
  const onServer = useSignal<OnServer[] | undefined>(undefined);
  const failed = useSignal(false);
  const mayAsk = isMember.value && linkState.value === "live";
  const held = useComputed(() => boards.value.length).value;

  useEffect(() => {
    if (!mayAsk) return undefined;
    let isWanted = true;
    let timer = setTimeout(refresh, onServer.peek() ? GUARD_MS : 0);
    async function refresh() {
      const reply = await ask<Schemas["_LeftOpenList"]>("GET", "/left-open").catch(() => undefined);
      if (!isWanted) return;
      failed.value = !reply;
      if (reply) onServer.value = reply.incidents;
      timer = setTimeout(refresh, reply ? REFRESH_MS : REFRESH_MS / 20);
    }
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [mayAsk, held]);

  const all = useMemo(
    () =>
      steady(
        () => leftOpen(situation(), onServer.value ?? []),
        (list) => list.flatMap(({ id, board, oldMaydays }) => [id, board, oldMaydays]),
      ),
    [],
  ).value;
  if (onServer.value || !isMember.value) return { all, server: "known" };
  return { all, server: mayAsk && !failed.value ? "asked" : "out of reach" };
}
