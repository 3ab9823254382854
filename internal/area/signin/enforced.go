package signin

import (
	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// binding returns the connection that an address must sign in through, or nil, and whether it is an Owner's who may get round that.
func (s *Service) binding(v *engine.View, key store.Key) (bound *store.Connection, wayBack bool, err error) {
	if bound, err = s.config.Connections.Binding(v, key); bound == nil {
		return nil, false, err
	}
	wayBack, err = connections.HasWayBack(v, bound, key)
	return bound, wayBack, err
}

// wayByMail returns the way of a sign-in by a mailed link, or refuses it because a connection is enforced.
func (s *Service) wayByMail(tx *write.Tx, key store.Key, user store.ID) (store.ID, error) {
	c, err := s.config.Connections.For(tx.View, key)
	if c == nil {
		return "", err
	}
	tx.Share(c.CommunityID) // Or it might be enforced meanwhile, and miss this sign-in.
	bound, wayBack, err := s.binding(tx.View, key)
	if bound == nil || err != nil {
		return "", err
	}
	if !wayBack {
		return "", fault.New(fault.Forbidden, "Your company signs in through its own provider, and not by mail. Give your address on the sign-in page.")
	}
	connections.Emit(tx, connections.Bypassed, bound, user)
	return store.ByWayBack, nil
}
