import type { Role } from "@/lib/auth/types";

export const ROLE_TEXTS: Record<Role, { label: string; person: string; key: string }> = {
  uploader: {
    label: "Uploader",
    person: "Imports files, and sees and fixes only their own imports.",
    key: "Imports files, and sees only the imports that it made.",
  },
  admin: {
    label: "Admin",
    person: "Sees all imports and records, and manages people, forms, mappings and keys.",
    key: "Also reads all stored records, and can act on every import.",
  },
};
