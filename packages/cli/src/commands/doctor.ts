import { command } from "./options.ts";

export const doctor = command({
  command: "doctor",
  describe: "Show what each target needs on this machine, and how to get it",
  handler: async () => {
    const { doctorCommand } = await import("../doctor/doctor-command.ts");
    await doctorCommand();
  },
});
