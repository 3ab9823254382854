package cli

import (
	"context"
	"errors"
	"fmt"
	"log/slog"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/store"
)

type tokenCommand struct {
	Email   string   `xor:"who" required:"" help:"The user's address, which is taken as verified."`
	Admin   bool     `xor:"power" help:"Make the user a platform admin."`
	Service string   `xor:"who,power" required:"" placeholder:"NAME" help:"The name of a service account of the installation, in place of a user."`
	Scopes  []string `enum:"check,events,manage,act-for-users" placeholder:"SCOPE" help:"What a new service account may do, separated by commas (${enum})."`
	DB      database `embed:""`
}

func (c *tokenCommand) Run(ctx context.Context, log *slog.Logger) error {
	if c.Service == "" && len(c.Scopes) > 0 {
		return errors.New("--scopes is for a service account: give --service in place of --email")
	}
	return c.DB.use(ctx, log, func(ctx context.Context, a *app.App) error {
		token, err := c.enrol(ctx, a)
		if err != nil {
			return err
		}
		_, err = fmt.Println(token.Secret)
		return err
	})
}

func (c *tokenCommand) enrol(ctx context.Context, a *app.App) (*identity.NewToken, error) {
	if c.Service == "" {
		return a.Identity.Enrol(ctx, c.Email, c.Admin)
	}
	scopes := make([]store.Scope, len(c.Scopes))
	for i, scope := range c.Scopes {
		scopes[i] = store.Scope(enumName(scope))
	}
	return a.Services.Enrol(ctx, c.Service, scopes)
}
