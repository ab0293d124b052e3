-- CreateEnum
CREATE TYPE "csv_role" AS ENUM ('admin', 'uploader');

-- CreateEnum
CREATE TYPE "csv_import_status" AS ENUM ('mapping_review', 'pending', 'processing', 'completed', 'partial_failure', 'failed', 'cancelled', 'undoing', 'undone');

-- CreateTable
CREATE TABLE "csv_users" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT,
    "email_verified" BOOLEAN NOT NULL DEFAULT true,
    "image" TEXT,
    "role" "csv_role" NOT NULL DEFAULT 'uploader',
    "last_signed_in_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "csv_users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_sessions" (
    "id" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "ip_address" TEXT,
    "user_agent" TEXT,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "csv_sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_accounts" (
    "id" TEXT NOT NULL,
    "provider_id" TEXT NOT NULL,
    "account_id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "password" TEXT,
    "access_token" TEXT,
    "refresh_token" TEXT,
    "id_token" TEXT,
    "access_token_expires_at" TIMESTAMPTZ(3),
    "refresh_token_expires_at" TIMESTAMPTZ(3),
    "scope" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "csv_accounts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_verifications" (
    "id" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "csv_verifications_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_links" (
    "token_hash" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "issued_by" TEXT,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "csv_links_pkey" PRIMARY KEY ("token_hash")
);

-- CreateTable
CREATE TABLE "csv_secrets" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "csv_secrets_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "csv_attempts" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "resets_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "csv_attempts_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "csv_upload_slots" (
    "id" TEXT NOT NULL,
    "owner_id" TEXT NOT NULL,
    "sliced" BOOLEAN NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "csv_upload_slots_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_api_keys" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "csv_role" NOT NULL,
    "key_hash" TEXT NOT NULL,
    "prefix" TEXT NOT NULL,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "last_used_at" TIMESTAMPTZ(3),
    "revoked_at" TIMESTAMPTZ(3),

    CONSTRAINT "csv_api_keys_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_idempotency_keys" (
    "owner_id" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "outcome" JSON,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "csv_idempotency_keys_pkey" PRIMARY KEY ("owner_id","key")
);

-- CreateTable
CREATE TABLE "csv_webhooks" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "url" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "csv_webhooks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_webhook_deliveries" (
    "id" TEXT NOT NULL,
    "endpoint_id" INTEGER NOT NULL DEFAULT 1,
    "type" TEXT NOT NULL,
    "import_id" TEXT,
    "body" TEXT NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'pending',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "outcome" TEXT,
    "due_at" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "csv_webhook_deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_files" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "size" BIGINT NOT NULL,
    "sha256" TEXT,
    "owner_id" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "completed_at" TIMESTAMPTZ(3),

    CONSTRAINT "csv_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_file_chunks" (
    "file_id" TEXT NOT NULL,
    "offset" BIGINT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "csv_file_chunks_pkey" PRIMARY KEY ("file_id","offset")
);

-- CreateTable
CREATE TABLE "csv_forms" (
    "name" TEXT NOT NULL,
    "definition" JSON NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "adopted" BOOLEAN NOT NULL DEFAULT false,
    "archived_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "csv_forms_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "csv_form_records" (
    "id" BIGSERIAL NOT NULL,
    "form_name" TEXT NOT NULL,
    "key" TEXT,
    "data" JSONB NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "csv_form_records_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_imports" (
    "id" TEXT NOT NULL,
    "form_name" TEXT NOT NULL,
    "form_definition" JSONB,
    "status" "csv_import_status" NOT NULL,
    "dry_run" BOOLEAN NOT NULL DEFAULT false,
    "owner_id" TEXT,
    "owner_name" TEXT NOT NULL,
    "file_id" TEXT,
    "file_name" TEXT NOT NULL,
    "file_size" BIGINT NOT NULL,
    "file_sha256" TEXT NOT NULL,
    "parent_id" TEXT,
    "check_for_id" TEXT,
    "discarded" BOOLEAN NOT NULL DEFAULT false,
    "duplicate_of_id" TEXT,
    "read_options" JSONB NOT NULL,
    "layout" JSONB NOT NULL,
    "match" JSONB NOT NULL,
    "plan" JSONB NOT NULL,
    "choices" JSONB NOT NULL,
    "confirmed" BOOLEAN NOT NULL DEFAULT false,
    "format_hints" JSONB NOT NULL DEFAULT '{}',
    "formats" JSONB,
    "questions" JSONB NOT NULL DEFAULT '[]',
    "warnings" JSONB NOT NULL DEFAULT '[]',
    "preview" JSON NOT NULL DEFAULT '[]',
    "error" TEXT,
    "created" INTEGER NOT NULL DEFAULT 0,
    "updated" INTEGER NOT NULL DEFAULT 0,
    "unchanged" INTEGER NOT NULL DEFAULT 0,
    "skipped" INTEGER NOT NULL DEFAULT 0,
    "failed" INTEGER NOT NULL DEFAULT 0,
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "checkpoint" INTEGER NOT NULL DEFAULT 0,
    "portable" BOOLEAN NOT NULL DEFAULT true,
    "lease_token" TEXT,
    "lease_expires_at" TIMESTAMPTZ(3),
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "undoable" BOOLEAN NOT NULL DEFAULT true,
    "undo_started_at" TIMESTAMPTZ(3),
    "undo_removed" INTEGER NOT NULL DEFAULT 0,
    "undo_restored" INTEGER NOT NULL DEFAULT 0,
    "undo_conflicts" INTEGER NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3),
    "notified_at" TIMESTAMPTZ(3),
    "erased_at" TIMESTAMPTZ(3),

    CONSTRAINT "csv_imports_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_import_events" (
    "id" BIGSERIAL NOT NULL,
    "import_id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "actor_name" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "csv_import_events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_skipped_rows" (
    "import_id" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "last_line" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,

    CONSTRAINT "csv_skipped_rows_pkey" PRIMARY KEY ("import_id","line")
);

-- CreateTable
CREATE TABLE "csv_planned_changes" (
    "import_id" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "identifier" TEXT NOT NULL,
    "changes" JSON NOT NULL,

    CONSTRAINT "csv_planned_changes_pkey" PRIMARY KEY ("import_id","line")
);

-- CreateTable
CREATE TABLE "csv_journal_entries" (
    "id" BIGSERIAL NOT NULL,
    "import_id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "rows" INTEGER NOT NULL,
    "shape" JSONB NOT NULL,
    "images" BYTEA NOT NULL,

    CONSTRAINT "csv_journal_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_undo_conflicts" (
    "id" BIGSERIAL NOT NULL,
    "import_id" TEXT NOT NULL,
    "record" TEXT NOT NULL,
    "reason" TEXT NOT NULL,

    CONSTRAINT "csv_undo_conflicts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_remembered_mappings" (
    "id" TEXT NOT NULL,
    "form_name" TEXT NOT NULL,
    "signature" TEXT NOT NULL,
    "headers" JSON NOT NULL,
    "plan" JSON NOT NULL,
    "field_names" TEXT[],
    "confirmations" INTEGER NOT NULL DEFAULT 1,
    "actor_name" TEXT NOT NULL,
    "confirmed_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "csv_remembered_mappings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_lookup_entries" (
    "id" TEXT NOT NULL,
    "form_name" TEXT NOT NULL,
    "signature" TEXT NOT NULL,
    "header" TEXT NOT NULL,
    "field" TEXT NOT NULL,
    "actor_name" TEXT NOT NULL,
    "promoted_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "csv_lookup_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "csv_failed_rows" (
    "import_id" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "cells" TEXT,
    "raw_line" TEXT,
    "edited_cells" TEXT,
    "edited_raw_line" TEXT,
    "state" TEXT NOT NULL DEFAULT 'open',
    "version" INTEGER NOT NULL DEFAULT 0,
    "changed_by" TEXT,
    "first_problems" JSON,

    CONSTRAINT "csv_failed_rows_pkey" PRIMARY KEY ("import_id","line")
);

-- CreateTable
CREATE TABLE "csv_row_errors" (
    "import_id" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "field" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "column_index" INTEGER,
    "header" TEXT,
    "value" TEXT,
    "messages" TEXT[],

    CONSTRAINT "csv_row_errors_pkey" PRIMARY KEY ("import_id","line","field")
);

-- CreateTable
CREATE TABLE "employees" (
    "employee_id" TEXT NOT NULL,
    "first_name" TEXT NOT NULL,
    "last_name" TEXT NOT NULL,
    "email" TEXT,
    "mobile_phone" TEXT,
    "date_of_birth" DATE,
    "hire_date" DATE,
    "job_title" TEXT,
    "department" TEXT,
    "salary" DECIMAL,
    "manager" TEXT,
    "active" BOOLEAN,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "employees_pkey" PRIMARY KEY ("employee_id")
);

-- CreateTable
CREATE TABLE "contacts" (
    "id" BIGSERIAL NOT NULL,
    "first_name" TEXT NOT NULL,
    "last_name" TEXT NOT NULL,
    "email" TEXT,
    "phone" TEXT,
    "company" TEXT,
    "job_title" TEXT,
    "street" TEXT,
    "city" TEXT,
    "region" TEXT,
    "postal_code" TEXT,
    "country" TEXT,
    "website" TEXT,
    "notes" TEXT,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "contacts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "products" (
    "sku" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "price" DECIMAL NOT NULL,
    "cost" DECIMAL,
    "quantity" INTEGER,
    "category" TEXT,
    "brand" TEXT,
    "barcode" TEXT,
    "weight" DECIMAL,
    "image_url" TEXT,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "products_pkey" PRIMARY KEY ("sku")
);

-- CreateTable
CREATE TABLE "transactions" (
    "id" BIGSERIAL NOT NULL,
    "date" DATE NOT NULL,
    "description" TEXT,
    "amount" DECIMAL,
    "debit" DECIMAL,
    "credit" DECIMAL,
    "balance" DECIMAL,
    "currency" TEXT,
    "counterparty" TEXT,
    "reference" TEXT,
    "category" TEXT,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "transactions_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "csv_users_email_key" ON "csv_users"("email");

-- CreateIndex
CREATE UNIQUE INDEX "csv_sessions_token_key" ON "csv_sessions"("token");

-- CreateIndex
CREATE INDEX "csv_sessions_user_id_idx" ON "csv_sessions"("user_id");

-- CreateIndex
CREATE INDEX "csv_accounts_user_id_idx" ON "csv_accounts"("user_id");

-- CreateIndex
CREATE UNIQUE INDEX "csv_accounts_provider_id_account_id_key" ON "csv_accounts"("provider_id", "account_id");

-- CreateIndex
CREATE INDEX "csv_verifications_identifier_idx" ON "csv_verifications"("identifier");

-- CreateIndex
CREATE INDEX "csv_links_user_id_idx" ON "csv_links"("user_id");

-- CreateIndex
CREATE INDEX "csv_upload_slots_owner_id_idx" ON "csv_upload_slots"("owner_id");

-- CreateIndex
CREATE UNIQUE INDEX "csv_api_keys_key_hash_key" ON "csv_api_keys"("key_hash");

-- CreateIndex
CREATE INDEX "csv_webhook_deliveries_created_at_idx" ON "csv_webhook_deliveries"("created_at");

-- CreateIndex
CREATE UNIQUE INDEX "csv_form_records_form_name_key_key" ON "csv_form_records"("form_name", "key");

-- CreateIndex
CREATE UNIQUE INDEX "csv_imports_check_for_id_key" ON "csv_imports"("check_for_id");

-- CreateIndex
CREATE INDEX "csv_imports_created_at_idx" ON "csv_imports"("created_at");

-- CreateIndex
CREATE INDEX "csv_imports_status_idx" ON "csv_imports"("status");

-- CreateIndex
CREATE INDEX "csv_imports_file_sha256_idx" ON "csv_imports"("file_sha256");

-- CreateIndex
CREATE INDEX "csv_imports_file_id_idx" ON "csv_imports"("file_id");

-- CreateIndex
CREATE INDEX "csv_imports_parent_id_idx" ON "csv_imports"("parent_id");

-- CreateIndex
CREATE INDEX "csv_imports_owner_id_created_at_idx" ON "csv_imports"("owner_id", "created_at");

-- CreateIndex
CREATE INDEX "csv_import_events_import_id_id_idx" ON "csv_import_events"("import_id", "id");

-- CreateIndex
CREATE INDEX "csv_journal_entries_import_id_id_idx" ON "csv_journal_entries"("import_id", "id");

-- CreateIndex
CREATE INDEX "csv_undo_conflicts_import_id_id_idx" ON "csv_undo_conflicts"("import_id", "id");

-- CreateIndex
CREATE INDEX "csv_remembered_mappings_form_name_confirmed_at_idx" ON "csv_remembered_mappings"("form_name", "confirmed_at");

-- CreateIndex
CREATE UNIQUE INDEX "csv_remembered_mappings_form_name_signature_key" ON "csv_remembered_mappings"("form_name", "signature");

-- CreateIndex
CREATE UNIQUE INDEX "csv_lookup_entries_form_name_signature_key" ON "csv_lookup_entries"("form_name", "signature");

-- CreateIndex
CREATE UNIQUE INDEX "contacts_email_key" ON "contacts"("email");

-- AddForeignKey
ALTER TABLE "csv_sessions" ADD CONSTRAINT "csv_sessions_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "csv_users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_accounts" ADD CONSTRAINT "csv_accounts_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "csv_users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_links" ADD CONSTRAINT "csv_links_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "csv_users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_webhook_deliveries" ADD CONSTRAINT "csv_webhook_deliveries_endpoint_id_fkey" FOREIGN KEY ("endpoint_id") REFERENCES "csv_webhooks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_file_chunks" ADD CONSTRAINT "csv_file_chunks_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "csv_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_imports" ADD CONSTRAINT "csv_imports_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "csv_files"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_imports" ADD CONSTRAINT "csv_imports_parent_id_fkey" FOREIGN KEY ("parent_id") REFERENCES "csv_imports"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_imports" ADD CONSTRAINT "csv_imports_check_for_id_fkey" FOREIGN KEY ("check_for_id") REFERENCES "csv_imports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_import_events" ADD CONSTRAINT "csv_import_events_import_id_fkey" FOREIGN KEY ("import_id") REFERENCES "csv_imports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_skipped_rows" ADD CONSTRAINT "csv_skipped_rows_import_id_fkey" FOREIGN KEY ("import_id") REFERENCES "csv_imports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_planned_changes" ADD CONSTRAINT "csv_planned_changes_import_id_fkey" FOREIGN KEY ("import_id") REFERENCES "csv_imports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_journal_entries" ADD CONSTRAINT "csv_journal_entries_import_id_fkey" FOREIGN KEY ("import_id") REFERENCES "csv_imports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_undo_conflicts" ADD CONSTRAINT "csv_undo_conflicts_import_id_fkey" FOREIGN KEY ("import_id") REFERENCES "csv_imports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_failed_rows" ADD CONSTRAINT "csv_failed_rows_import_id_fkey" FOREIGN KEY ("import_id") REFERENCES "csv_imports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "csv_row_errors" ADD CONSTRAINT "csv_row_errors_import_id_line_fkey" FOREIGN KEY ("import_id", "line") REFERENCES "csv_failed_rows"("import_id", "line") ON DELETE CASCADE ON UPDATE CASCADE;
