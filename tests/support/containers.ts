import { zipSync } from "fflate/browser";

/** A pattern for a ZIP file whose member has this key. */
export const zipPattern = (id, member, key, more = {}) => ({
  id,
  name: `Zipped ${key}`,
  container: typeof member === "object" && !Array.isArray(member) ? member : { member },
  markers: [{ KEY: key, EXISTS: null }],
  ...more,
});

/** A ZIP file of these texts, by path, in their order. */
export const zipWith = (members) =>
  zipSync(
    Object.fromEntries(Object.entries(members).map(([path, text]) => [path, Buffer.from(text)])),
  );

/** A container signature file as PRONOM lays one out, which knows one ZIP format. */
export const OFFICIAL_CONTAINERS = `<?xml version="1.0" encoding="UTF-8"?>
<ContainerSignatureMapping schemaVersion="1.0" signatureVersion="40">
  <ContainerSignatures>
    <ContainerSignature Id="1030" ContainerType="ZIP">
      <Description>Document</Description>
      <Files><File><Path>document.xml</Path></File></Files>
    </ContainerSignature>
    <!-- </ContainerSignatures> -->
  </ContainerSignatures>
  <FileFormatMappings>
    <FileFormatMapping signatureId="1030" Puid="fmt/412"/>
  </FileFormatMappings>
  <TriggerPuids><TriggerPuid ContainerType="ZIP" Puid="x-fmt/263"/></TriggerPuids>
</ContainerSignatureMapping>
`;
