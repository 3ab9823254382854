package facts

import (
	"cmp"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

// closedRooms is one statement, so that no room slips between a review and its result.
// For the same reason it reads again when the bots' seats are silenced.
const closedRooms = `
SELECT 'outsiders', bot_id, community_id, CAST(NULL AS BIGINT), outsiders_until FROM bot_rooms WHERE ? AND outsiders_until IS NOT NULL
UNION ALL
SELECT 'silenced', contributor_id, community_id, silenced_from, silenced_until FROM memberships WHERE ? AND silenced_from IS NOT NULL
UNION ALL
SELECT 'suspended', bot.id, NULL, NULL, NULL FROM users bot JOIN users keeper ON keeper.id = bot.bot_owner_id WHERE ? AND keeper.suspended_at IS NOT NULL
UNION ALL
SELECT 'awaited', v.bot_id, c.id, NULL, NULL ` + store.AwaitedRooms + ` AND ?`

// loadBotRooms notes where the bots among some users are off.
func loadBotRooms(db *gorm.DB, users []*store.User, found map[store.ID]*Actor) error {
	var bots []store.ID
	for _, user := range users {
		if user.IsBot() {
			bots = append(bots, user.ID)
			found[user.ID].OutsiderPresentUntil = map[store.ID]store.Instant{}
		}
	}
	if len(bots) == 0 {
		return nil
	}
	awaited := map[store.ID][]store.ID{}
	var kind string
	var bot, community store.ID
	var from, until store.Instant
	query := db.Raw(closedRooms, store.In("bot_id", bots), store.In("contributor_id", bots), store.In("bot.id", bots), store.In("v.bot_id", bots))
	err := store.Each(query, func() {
		switch kind {
		case "outsiders":
			found[bot].OutsiderPresentUntil[community] = until
		case "silenced":
			found[bot].silence(community, from, until)
		case "suspended":
			found[bot].Suspended = true
		default:
			awaited[bot] = append(awaited[bot], community)
		}
	}, &kind, &bot, &community, &from, &until)
	if err != nil || len(awaited) == 0 {
		return err
	}
	settings, err := store.All[store.Bot](db.Where(store.In("id", bots)))
	// A bot is off in a room that awaits review, if a rule of its own could be broken there.
	for _, bot := range settings {
		for _, community := range awaited[bot.ID] {
			if len(bot.RestrictedToEmailDomains) > 0 {
				found[bot.ID].OutsiderPresentUntil[community] = store.Forever
			}
			if bot.HasRules() {
				found[bot.ID].silence(community, store.LongAgo, 0)
			}
		}
	}
	return err
}

// silence sets when a bot that is being loaded is off in a community, if it has a seat there.
func (a *Actor) silence(community store.ID, from, until store.Instant) {
	i, seated := slices.BinarySearchFunc(a.AllSeats, community, func(s *Seat, id store.ID) int { return cmp.Compare(s.CommunityID, id) })
	if seated {
		seat := *a.AllSeats[i] // Seats are shared.
		seat.SilencedFrom, seat.SilencedUntil = from, until
		a.AllSeats[i] = &seat
	}
}
