import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Session } from "./session";

export const SessionContext = createContext<Session | undefined>(undefined);

/** The session never changes, so a component is redrawn only for the signals that it reads. */
export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("This component needs a SessionContext around it.");
  return session;
}
