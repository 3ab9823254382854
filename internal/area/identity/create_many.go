package identity

import (
	"maps"
	"slices"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// An Awaiter returns those of some addresses, which nobody has had until now, for whose
// holders an area has something waiting, such as an invitation or a ban.
type Awaiter func(tx *write.Tx, addresses []store.Key) ([]store.Key, error)

// InsertAll is Insert for many people with no nameID, whose addresses and external IDs the caller has
// found to be free. It takes a few statements, however many they are. To keep it so, only those
// for whom something is waiting get the event AddressChanged, to which each area reacts one by one.
func (s *Service) InsertAll(tx *write.Tx, users []*store.User) error {
	if len(users) == 0 {
		return nil
	}
	if err := giveNameIDs(tx, users); err != nil {
		return err
	}
	var contributors []*store.ContributorRow
	var addresses []store.Key
	for _, user := range users {
		user.ID, user.CreatedAt = store.NewID(), tx.Now()
		if err := tidy(user, &store.User{}); err != nil {
			return err
		}
		tx.Made(user.ID)
		contributors = append(contributors, &store.ContributorRow{ID: user.ID})
		if user.Address != "" {
			addresses = append(addresses, user.Address)
		}
	}
	var awaited []store.Key
	for _, awaits := range s.Awaiters {
		some, err := awaits(tx, addresses)
		if err != nil {
			return err
		}
		awaited = append(awaited, some...)
	}
	for _, user := range users {
		tx.Emit(UserCreated, store.Location{}, user.ID, nil)
		if slices.Contains(awaited, user.Address) {
			tx.Emit(AddressChanged, store.Location{}, user.ID, nil)
		}
	}
	if err := store.InsertAll(tx.DB(), contributors); err != nil {
		return err
	}
	return store.InsertAll(tx.DB(), users)
}

// giveNameIDs is freeNameID for many users. It locks no name: if another write takes one first, this one starts again.
func giveNameIDs(tx *write.Tx, users []*store.User) error {
	for _, user := range users {
		user.NameID = plainNameID(user.DisplayName)
	}
	taken := map[string]bool{}
	for len(users) > 0 {
		wanted := make([]string, len(users))
		for i, user := range users {
			wanted[i] = user.NameID
		}
		var nameID string
		if err := store.Each(tx.DB().Raw("SELECT name_id FROM users WHERE ?", store.In("name_id", wanted)), func() { taken[nameID] = true }, &nameID); err != nil {
			return err
		}
		var clashing []*store.User
		for _, user := range users {
			if taken[user.NameID] {
				user.NameID = withSuffix(plainNameID(user.DisplayName))
				clashing = append(clashing, user)
			} else {
				taken[user.NameID] = true
			}
		}
		users = clashing
	}
	return nil
}

// AwaitedByFollowers is the Awaiter for the addresses that somebody has given up with a ban or a restriction on them.
func AwaitedByFollowers(tx *write.Tx, addresses []store.Key) (awaited []store.Key, err error) {
	key, err := FindAddressKey(tx.View)
	if key == "" {
		return nil, err
	}
	given := map[store.Fingerprint]store.Key{}
	for _, address := range addresses {
		given[key.Fingerprint(address)] = address
	}
	wanted := store.In("fingerprint", slices.Collect(maps.Keys(given)))
	var found store.Fingerprint
	query := tx.DB().Raw("SELECT fingerprint FROM banned_addresses WHERE ? UNION SELECT fingerprint FROM restrictions WHERE ?", wanted, wanted)
	err = store.Each(query, func() { awaited = append(awaited, given[found]) }, &found)
	return awaited, err
}
