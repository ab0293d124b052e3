-- AlterTable
ALTER TABLE "csv_links" ADD COLUMN     "issued_by" TEXT;
