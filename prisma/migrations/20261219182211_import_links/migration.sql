-- AlterTable
ALTER TABLE "csv_imports" ADD COLUMN     "discarded" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "duplicate_of_id" TEXT;
