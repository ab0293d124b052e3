-- The default compression costs more time than a whole import. Use lz4 where the server has it, else none.
DO $$
BEGIN
  ALTER TABLE "csv_file_chunks" ALTER COLUMN "bytes" SET COMPRESSION lz4;
  ALTER TABLE "csv_journal_entries" ALTER COLUMN "images" SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
  ALTER TABLE "csv_file_chunks" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;
  ALTER TABLE "csv_journal_entries" ALTER COLUMN "images" SET STORAGE EXTERNAL;
END $$;
