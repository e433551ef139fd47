import type { ReactNode } from "react";
import { isEmail, settings } from "@/lib/settings";

// Who stands behind the site. Each shows only what the owner has given.

export function Owner(): ReactNode {
  const { SITE_NAME, OWNER_NAME } = settings();
  return (
    OWNER_NAME && (
      <p>{`${SITE_NAME} is run by ${OWNER_NAME}${OWNER_NAME.endsWith(".") ? "" : "."}`}</p>
    )
  );
}

/** `lead` is the words before the address. */
export function Contact({ lead }: { lead: string }): ReactNode {
  const { OWNER_CONTACT } = settings();
  return (
    OWNER_CONTACT && (
      <p>
        {lead}{" "}
        <a href={isEmail(OWNER_CONTACT) ? `mailto:${OWNER_CONTACT}` : OWNER_CONTACT}>
          {OWNER_CONTACT}
        </a>
        .
      </p>
    )
  );
}
