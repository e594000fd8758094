// @types/pdfkit does not have this entry yet.
declare module 'pdfkit/output' {
  /** Call it before the document is ended. */
  export function toBytes(document: PDFKit.PDFDocument): Promise<Uint8Array<ArrayBuffer>>;
}
