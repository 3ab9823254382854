package facts

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

var actors = cache.Loader[*Actor]{
	Topic:  cache.Actors,
	Load:   loadActors,
	Bytes:  actorBytes,
	AlsoOn: actorDependsOn,
	LeadsTo: func(a *Actor) []cache.Key {
		if a.User == nil {
			return []cache.Key{cache.Communities.Key(a.ID)}
		}
		return []cache.Key{cache.Listings.Key(a.ID)}
	},
}

func actorDependsOn(a *Actor) []cache.Key {
	roots := make([]store.ID, len(a.AllSeats))
	for i, seat := range a.AllSeats {
		roots[i] = seat.RootID
	}
	slices.Sort(roots)
	roots = slices.Compact(roots)
	keys := make([]cache.Key, 0, len(roots)+1)
	for _, root := range roots {
		keys = append(keys, cache.TreeMembers.Key(root))
	}
	if a.User != nil && a.User.IsBot() { // It shares its owner's bans and suspension.
		keys = append(keys, cache.Actors.Key(a.User.BotOwnerID))
	}
	return keys
}

// userActor returns a user's actor, in two objects: its strings, and all the rest.
func userActor(row *store.User) *Actor {
	both := &struct {
		actor Actor
		user  store.User
	}{user: *row}
	u := &both.user
	cache.Pack((*string)(&u.ID), &u.NameID, &u.DisplayName, &u.SearchText, (*string)(&u.Address), &u.AddressText,
		(*string)(&u.SearchPlain), (*string)(&u.AddressPlain), (*string)(&u.ExternalRef))
	both.actor = Actor{ID: u.ID, User: u, Suspended: u.SuspendedAt != 0}
	return &both.actor
}

func actorBytes(a *Actor) int {
	total := 500 + 80*(len(a.Bans)+len(a.DeactivatedIn)+len(a.Bots)+2*len(a.Passes)+len(a.OutsiderPresentUntil))
	for _, seat := range a.AllSeats {
		total += 40
		if !seat.plain() {
			total += 300 + 100*len(seat.Variables)
		}
	}
	return total
}

func loadActors(_ context.Context, db *gorm.DB, ids []store.ID) (map[store.ID]*Actor, error) {
	found := make(map[store.ID]*Actor, len(ids))
	users, err := store.Scan[store.User](db.Where(store.In("id", ids)))
	if err != nil {
		return nil, err
	}
	for _, u := range users {
		found[u.ID] = userActor(u)
	}
	if len(users) < len(ids) {
		var id store.ID
		organizations := db.Table("communities").Select("id").Where(store.In("id", ids)).Where("kind = ?", store.Organization)
		if err := store.Each(organizations, func() { found[id] = &Actor{ID: id} }, &id); err != nil {
			return nil, err
		}
	}
	if len(found) == 0 {
		return found, nil
	}
	if err := loadTies(db, ids, found); err != nil {
		return nil, err
	}
	return found, loadBotRooms(db, users, found)
}

// ties is one statement, so that it sees one state of the database. A row is a
// role on a seat, under its community's kind if that is a root, or else a ban, a bot, a
// deactivation or a pass. Those borrow a seat's columns: see passIn.
const ties = `
SELECT CASE WHEN m.community_id = m.root_id THEN (SELECT kind FROM communities WHERE id = m.root_id) ELSE 'below' END,
       m.contributor_id, m.community_id, m.branch_id, m.root_id, m.expires_at, m.restricted_at, m.active_at,
       m.silenced_from, m.silenced_until, m.settings, m.unconfirmed, g.role_id, g.expires_at, g.without_pass
  FROM ? AS wanted CROSS JOIN ? AS m LEFT JOIN ? AS g ON g.membership_id = m.id AND ? WHERE m.contributor_id = wanted.value AND ?
UNION ALL
SELECT 'ban', b.contributor_id, b.community_id, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'null', FALSE, NULL, NULL, NULL FROM bans b WHERE ?
UNION ALL
SELECT 'bot', u.bot_owner_id, u.id, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'null', FALSE, NULL, NULL, NULL FROM users u WHERE ? AND u.deleted_at IS NULL
UNION ALL
SELECT 'off', d.user_id, d.community_id, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'null', FALSE, NULL, NULL, NULL FROM directory_users d WHERE ? AND d.active = FALSE
UNION ALL
SELECT 'pass', p.holder_id, p.type_id, NULL, NULL, p.expires_at, p.powers_until, p.renews_at, NULL, NULL, 'null', p.address IS NOT NULL, NULL, NULL, NULL
  FROM passes p WHERE ? AND p.ended = FALSE`

func passIn(row *Seat) verdict.Pass {
	return verdict.Pass{TypeID: row.CommunityID, ExpiresAt: row.ExpiresAt, PowersUntil: row.RestrictedAt, RenewsAt: row.ActiveAt, ByAddress: row.Unconfirmed}
}

func loadTies(db *gorm.DB, ids []store.ID, found map[store.ID]*Actor) error {
	banned := slices.Clone(ids)
	bots := map[store.ID][]*Actor{}
	for _, actor := range found {
		if actor.User != nil && actor.User.IsBot() {
			banned = append(banned, actor.User.BotOwnerID)
			bots[actor.User.BotOwnerID] = append(bots[actor.User.BotOwnerID], actor)
		}
	}
	var (
		kind         string
		id           store.ID
		seat         Seat
		grant        Grant
		variables    string
		badVariables error
	)
	visit := func() {
		actor := found[id]
		if kind == "ban" {
			for _, barred := range append(slices.Clip(bots[id]), actor) {
				if barred != nil {
					barred.Bans = append(barred.Bans, seat.CommunityID)
				}
			}
			return
		}
		if actor == nil {
			return
		}
		switch kind {
		case "bot":
			actor.Bots = append(actor.Bots, seat.CommunityID)
			return
		case "off":
			actor.DeactivatedIn = append(actor.DeactivatedIn, seat.CommunityID)
			return
		case "pass":
			actor.Passes = append(actor.Passes, passIn(&seat))
			return
		}
		actor.Watched = actor.Watched || seat.ActiveAt != 0
		row := seat
		row.InOrganization = kind == string(store.Organization)
		if grant.RoleID != "" {
			row.Grants = []Grant{grant}
		}
		if variables != "null" {
			decoder := json.NewDecoder(strings.NewReader(variables))
			decoder.UseNumber()
			badVariables = errors.Join(badVariables, decoder.Decode(&row.Variables))
		}
		actor.AllSeats = append(actor.AllSeats, &row)
	}
	query := db.Raw(ties, store.IDTable(db, ids),
		store.ByIndex(db, "memberships", "contributor_id = wanted.value"), store.ByIndex(db, "role_grants", "membership_id = m.id"),
		store.NotDeleted("g.role_id"), store.NotInDeleted("m"),
		store.In("b.contributor_id", banned), store.In("u.bot_owner_id", ids), store.In("d.user_id", ids), store.In("p.holder_id", ids))
	err := store.Each(query, visit, &kind, &id, &seat.CommunityID, &seat.BranchID, &seat.RootID, &seat.ExpiresAt, &seat.RestrictedAt, &seat.ActiveAt,
		&seat.SilencedFrom, &seat.SilencedUntil, &variables, &seat.Unconfirmed, &grant.RoleID, &grant.ExpiresAt, &grant.WithoutPass)
	if err != nil {
		return err
	}
	if badVariables != nil {
		return badVariables
	}
	for _, actor := range found {
		actor.AllSeats = mergeSeats(actor.AllSeats)
	}
	return nil
}
