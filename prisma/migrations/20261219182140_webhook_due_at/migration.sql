-- AlterTable
ALTER TABLE "csv_webhook_deliveries" ADD COLUMN     "due_at" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP;
