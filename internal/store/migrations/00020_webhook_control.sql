-- Webhooks that are paused, tested and hurried by hand.

-- +goose Up
ALTER TABLE webhooks ADD COLUMN paused_at BIGINT;
ALTER TABLE webhooks ADD COLUMN failure_reason TEXT;
ALTER TABLE webhooks ADD COLUMN rested_at BIGINT;
ALTER TABLE webhook_deliveries ADD COLUMN turn INTEGER NOT NULL DEFAULT 0;
ALTER TABLE webhook_deliveries ADD COLUMN hurried INTEGER NOT NULL DEFAULT 0;
CREATE INDEX webhook_deliveries_waiting ON webhook_deliveries (webhook_id, id) WHERE status = 'PENDING';
