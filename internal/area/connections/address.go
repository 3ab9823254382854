package connections

import (
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// For returns the connection that an address signs in through, or nil: that of
// the nearest domain which has one, and is still proven by its organization.
func (s *Service) For(v *engine.View, key store.Key) (*store.Connection, error) {
	if s.Policy == Off {
		return nil, nil
	}
	claims, err := store.All[store.ConnectedDomain](v.DB().Where(store.In("name", address.DomainsOf(string(key)))).Order("length(name) DESC"))
	if err != nil {
		return nil, err
	}
	for _, claim := range claims {
		c, proven, err := behind(v, claim)
		if err != nil || within(key, proven) {
			return c, err
		}
	}
	return nil, nil
}

// behind returns the connection that has claimed a domain, and the domain if its organization still proves it.
func behind(v *engine.View, claim *store.ConnectedDomain) (*store.Connection, *store.Domain, error) {
	c, err := store.Find[store.Connection](v.DB(), claim.ConnectionID)
	if c == nil {
		return nil, nil, err
	}
	proven, err := provenIn(v, c, claim.Name)
	return c, proven, err
}

func provenIn(v *engine.View, c *store.Connection, name string) (*store.Domain, error) {
	tree, err := fault.Optional(v.Facts.Tree(c.CommunityID))
	if tree == nil {
		return nil, err
	}
	return tree.Gate(c.CommunityID).Proven(name), nil
}

func within(key store.Key, d *store.Domain) bool {
	_, host := address.Split(string(key))
	return d != nil && address.WithinDomain(host, d.Name, d.AllowSubdomains)
}

// Vouches reports whether a connection's live settings speak for an address.
func (s *Service) Vouches(v *engine.View, c *store.Connection, key store.Key) (bool, error) {
	found, err := s.For(v, key)
	return found != nil && found.ID == c.ID, err
}

// WouldVouch is Vouches for the connection's draft.
func WouldVouch(v *engine.View, c *store.Connection, key store.Key) (bool, error) {
	for _, name := range c.Draft.Domains {
		if proven, err := provenIn(v, c, name); err != nil || within(key, proven) {
			return err == nil, err
		}
	}
	return false, nil
}

// IdleDomains lists those of a connection's live domains that it does not serve: their
// proof has gone, or another connection has taken them over meanwhile.
func (s *Service) IdleDomains(v *engine.View, c *store.Connection) (idle []string, err error) {
	if c.Live == nil {
		return nil, nil
	}
	for _, name := range c.Live.Domains {
		serves, err := s.Vouches(v, c, store.Key("anyone@"+name))
		if err != nil {
			return nil, err
		}
		if !serves {
			idle = append(idle, address.Display(name))
		}
	}
	return idle, nil
}

// Any reports whether some address signs in through a connection.
func (s *Service) Any(v *engine.View) (bool, error) {
	if s.Policy == Off {
		return false, nil
	}
	return store.Exists(v.DB().Model(&store.ConnectedDomain{}))
}
