import type { Story } from "../../incident/building/choices";
import { Button } from "../../ui/Button";
import "./places.css";

interface Props {
  /** A story shows as its bare number. */
  places: readonly (string | Story)[];
  chosen?: readonly string[];
  onPlace: (place: string) => void;
}

export function PlaceButtons({ places, chosen, onPlace }: Props) {
  return places.map((place) => {
    const name = typeof place === "string" ? place : place.name;
    return (
      <Button key={name} label={name} chosen={chosen?.includes(name)} onClick={() => onPlace(name)}>
        {typeof place === "string" ? place : place.level}
      </Button>
    );
  });
}
