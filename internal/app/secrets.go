package app

import (
	"context"
	"fmt"
	"slices"

	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// SecretConfig has the keys for the secrets that Kith must be able to read.
type SecretConfig struct {
	SecretKey     string   `placeholder:"KEY" help:"Seals the stored keys of webhooks, Stripe accounts and connections. At least 32 characters."`
	OldSecretKey  []string `sep:"none" placeholder:"KEY" help:"A key that only opens. What it sealed is sealed again with --secret-key. May be repeated."`
	SecretKeyLost bool     `help:"Start although some stored keys cannot be opened. Their webhooks, Stripe accounts and connections then need new ones."`
}

// sealedColumns hold what is sealed with --secret-key. Each table has an id.
var sealedColumns = []store.Column{
	{Table: "webhooks", Name: "signing_key"}, {Table: "webhooks", Name: "previous_key"},
	{Table: "stripe_accounts", Name: "api_key"}, {Table: "stripe_accounts", Name: "webhook_secret"},
	{Table: "connections", Name: "live_secret"}, {Table: "connections", Name: "draft_secret"},
}

// Reseal brings every stored secret under the present key, or out from under any if there is none.
// It fails if one cannot be opened, so that a server with a wrong key does not start.
func (a *App) Reseal(ctx context.Context) error {
	ctx, err := a.Engine.System(ctx)
	if err != nil {
		return err
	}
	var changes []resealing
	for _, column := range sealedColumns {
		found, err := a.resealings(engine.From(ctx), column)
		if err != nil {
			return err
		}
		changes = append(changes, found...)
	}
	for batch := range slices.Chunk(changes, write.Batch) {
		err := a.Writer.On("sealing").Write(ctx, func(tx *write.Tx) error {
			for _, r := range batch { // One that has been replaced meanwhile is left alone.
				if err := tx.DB().Table(r.Table).Where("id = ? AND "+r.Name+" = ?", r.id, r.before).Update(r.Name, r.after).Error; err != nil {
					return err
				}
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// A resealing is one stored secret, as it is and as it is to be.
type resealing struct {
	store.Column
	id            store.ID
	before, after string
}

func (a *App) resealings(v *engine.View, column store.Column) (found []resealing, err error) {
	query := v.DB().Table(column.Table).Select("id", column.Name)
	if prefix := a.secrets.Prefix(); prefix == "" {
		query = query.Where(column.Name+" LIKE ?", secret.SealedPrefix+"%")
	} else {
		query = query.Where(column.Name+" <> '' AND "+column.Name+" NOT LIKE ?", prefix+"%")
	}
	var rows []resealing
	row := resealing{Column: column}
	if err := store.Each(query, func() { rows = append(rows, row) }, &row.id, &row.before); err != nil {
		return nil, err
	}
	for _, row := range rows {
		text, err := a.secrets.Open(row.before)
		if err != nil && a.Config.Secrets.SecretKeyLost {
			continue
		}
		if err != nil {
			return nil, fmt.Errorf("%w: give that key as --secret-key or --old-secret-key, or start with --secret-key-lost", err)
		}
		if row.after, err = a.secrets.Seal(text); err != nil {
			return nil, err
		}
		found = append(found, row)
	}
	return found, nil
}
