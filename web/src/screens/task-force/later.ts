import { laterSheet } from "../frame/later";

export const MedicalPlanSheet = laterSheet("MedicalPlanSheet");
