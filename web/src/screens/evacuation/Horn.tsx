import { useSession } from "../../app/context";
import { blastsPerRound, type Horn as Signal } from "../../incident/evacuation/horn";
import "./evacuation.css";

/** A block for each blast, filled as its time comes, to pace whoever is on the air horn. */
export function Horn({ horn }: { horn: Signal }) {
  const { hornPace } = useSession();
  const pace = hornPace.value;
  const across = blastsPerRound(horn);
  const reached = pace ? ((pace.round - 1) % horn.rounds) * across + pace.blast : Infinity;
  const blasts = Array.from({ length: across * horn.rounds }, (_, at) => at + 1);
  return (
    <div class="horn">
      <strong class="horn-signal">Air horn: {horn.describe} </strong>
      <div class="horn-blasts" style={{ "--across": across }} aria-hidden>
        {blasts.map((blast) => (
          <span
            key={blast}
            class={blast === reached && pace?.sounding ? "sounding" : blast <= reached ? "done" : ""}
          />
        ))}
      </div>
      <strong class="horn-pace">
        {pace ? `Round ${pace.round} · blast ${pace.blast}` : "Horn done"}
        {!pace && <span class="horn-still"> · still evacuating</span>}
      </strong>
    </div>
  );
}
