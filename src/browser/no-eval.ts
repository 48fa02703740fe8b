// The page's policy forbids `eval`, which zod would try when the first schema is made.
import { config } from "zod";

config({ jitless: true });
