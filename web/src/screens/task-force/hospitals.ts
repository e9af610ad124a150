import type { Schemas } from "../../incident/events";
import { joined } from "../../incident/words";

export function aboutHospital(hospital: Schemas["Hospital"]): string {
  const { ground_min, air_min, trauma_level, burn_center, helipad } = hospital;
  return joined([
    ground_min !== undefined && `${ground_min} min by ground`,
    air_min !== undefined && `${air_min} min by air`,
    trauma_level && `trauma level ${trauma_level}`,
    burn_center && "burn center",
    helipad && "helipad",
  ]);
}
