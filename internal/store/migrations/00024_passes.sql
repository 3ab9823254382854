-- Passes, and what their sources keep: Stripe accounts, payments and wallets.

-- +goose Up
ALTER TABLE memberships ADD COLUMN held_until BIGINT;
ALTER TABLE role_grants ADD COLUMN without_pass BIGINT;

CREATE TABLE pass_types (
    id           text_key PRIMARY KEY,
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    branch_id    text_key,
    root_id      text_key NOT NULL,
    name         TEXT NOT NULL,
    source       TEXT NOT NULL,
    role_id      text_key NOT NULL,
    auto_join    BOOLEAN NOT NULL,
    closed       BOOLEAN NOT NULL,
    terms        TEXT NOT NULL,
    powers_until BIGINT
);
CREATE INDEX pass_types_of_community ON pass_types (community_id);
CREATE INDEX pass_types_of_root ON pass_types (root_id);

CREATE TABLE passes (
    id           text_key PRIMARY KEY,
    type_id      text_key NOT NULL REFERENCES pass_types ON DELETE CASCADE,
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    branch_id    text_key,
    root_id      text_key NOT NULL,
    holder_id    text_key REFERENCES contributors ON DELETE CASCADE,
    address      text_key,
    address_text TEXT NOT NULL,
    reference    text_key,
    issued_at    BIGINT NOT NULL,
    expires_at   BIGINT,
    ended        BOOLEAN NOT NULL,
    renews_at    BIGINT,
    powers_until BIGINT,
    checked_at   BIGINT,
    check_due_at BIGINT
);
CREATE INDEX passes_of_type ON passes (type_id, id);
CREATE INDEX passes_of_community ON passes (community_id, id);
CREATE UNIQUE INDEX passes_by_reference ON passes (reference, type_id) WHERE reference IS NOT NULL;
CREATE INDEX passes_of_holder ON passes (holder_id, ended);
CREATE INDEX passes_by_address ON passes (address) WHERE address IS NOT NULL;
CREATE INDEX passes_expiring ON passes (expires_at) WHERE expires_at IS NOT NULL AND NOT ended;
CREATE INDEX passes_to_check ON passes (check_due_at) WHERE check_due_at IS NOT NULL;

-- These two have no foreign key: a subscription must still be cancelled once its community or its holder is deleted.
CREATE TABLE stripe_accounts (
    id             text_key PRIMARY KEY,
    account        TEXT NOT NULL,
    name           TEXT NOT NULL,
    live           BOOLEAN NOT NULL,
    api_key        TEXT NOT NULL,
    webhook_secret TEXT NOT NULL,
    endpoint       TEXT NOT NULL,
    portal         TEXT NOT NULL,
    connected_at   BIGINT NOT NULL,
    heard_at       BIGINT,
    failing_since  BIGINT,
    problem        TEXT NOT NULL,
    told_at        BIGINT
);

CREATE TABLE payments (
    id           text_key PRIMARY KEY,
    community_id text_key NOT NULL,
    branch_id    text_key,
    root_id      text_key NOT NULL,
    type_id      text_key NOT NULL,
    holder_id    text_key,
    payer_id     text_key,
    state        TEXT NOT NULL,
    return_url   TEXT NOT NULL,
    session      text_key,
    customer     text_key,
    created_at   BIGINT NOT NULL,
    starts_at    BIGINT,
    paid_until   BIGINT,
    dismissed    BOOLEAN NOT NULL,
    stopping     BOOLEAN NOT NULL,
    turn         INTEGER NOT NULL,
    check_due_at BIGINT
);
CREATE INDEX payments_of_holder ON payments (holder_id, root_id);
CREATE INDEX payments_of_payer ON payments (payer_id);
CREATE INDEX payments_of_root ON payments (root_id, state);
CREATE INDEX payments_by_session ON payments (session);
CREATE INDEX payments_by_customer ON payments (customer);
CREATE INDEX payments_to_check ON payments (check_due_at) WHERE check_due_at IS NOT NULL;

CREATE TABLE wallets (
    id           text_key PRIMARY KEY,
    user_id      text_key NOT NULL REFERENCES users,
    address      text_key NOT NULL UNIQUE,
    only_chain   BIGINT NOT NULL,
    linked_at    BIGINT NOT NULL,
    check_due_at BIGINT NOT NULL
);
CREATE INDEX wallets_of_user ON wallets (user_id);
CREATE INDEX wallets_to_check ON wallets (check_due_at);

CREATE TABLE wallet_challenges (
    id         text_key PRIMARY KEY REFERENCES users,
    address    TEXT NOT NULL,
    chain      BIGINT NOT NULL,
    message    TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
