package community

import (
	"context"

	"github.com/kith-server/kith/internal/engine"
)

// CanCreateHub reports whether Create would let the caller make a hub. Only a
// person can, since the creator becomes its Owner.
func (s *Service) CanCreateHub(ctx context.Context) (bool, error) {
	v := engine.From(ctx)
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	return viewer.IsPerson() && s.requireHubCreator(v) == nil, nil
}

// requireHubCreator refuses all but acting admins where hubs are kept for them.
func (s *Service) requireHubCreator(v *engine.View) error {
	if s.config.HubCreation != "admins" {
		return nil
	}
	return v.Caller().RequireAdmin("create a hub on this server")
}
