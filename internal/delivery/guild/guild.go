// Package guild asks version 2 of Guild.xyz's API who has a role.
package guild

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/base/ethereum"
	"github.com/kith-server/kith/internal/delivery/outside"
)

// An API is the URL that the operator has named, such as https://api.guild.xyz/v2.
type API string

// ErrNoRole is the error for a role that Guild does not show.
var ErrNoRole = errors.New("it knows no such public role")

func (a API) get(ctx context.Context, path string, answer any) (found bool, err error) {
	err = outside.JSON(ctx, strings.TrimRight(string(a), "/")+path, nil, answer)
	if errors.Is(err, outside.StatusError(http.StatusNotFound)) {
		return false, nil
	}
	return err == nil, err
}

// RequireRole returns ErrNoRole unless a guild has a role.
func (a API) RequireRole(ctx context.Context, guild, role int) error {
	var answer struct {
		ID int `json:"id"`
	}
	if _, err := a.get(ctx, fmt.Sprintf("/guilds/%d/roles/%d", guild, role), &answer); err != nil {
		return err
	}
	if answer.ID != role {
		return ErrNoRole
	}
	return nil
}

// HasRole reports whether a wallet has a role.
func (a API) HasRole(ctx context.Context, wallet ethereum.Address, guild, role int) (bool, error) {
	var memberships []struct {
		GuildID int   `json:"guildId"`
		RoleIDs []int `json:"roleIds"`
	}
	known, err := a.get(ctx, "/users/"+strings.ToLower(wallet.String())+"/memberships", &memberships)
	if err != nil {
		return false, err
	}
	if !known { // That is a no only if the API is still there.
		return false, a.RequireRole(ctx, guild, role)
	}
	for _, m := range memberships {
		if m.GuildID == guild && slices.Contains(m.RoleIDs, role) {
			return true, nil
		}
	}
	return false, nil
}
