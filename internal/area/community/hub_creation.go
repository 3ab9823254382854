package community

import (
	"context"

	"github.com/kith-server/kith/internal/engine"
)

// CanCreateHub reports whether Create would let the caller make a hub. Only a
// person can, or a service account that names one, since it needs an Owner.
func (s *Service) CanCreateHub(ctx context.Context) (bool, error) {
	v := engine.From(ctx)
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	return (viewer.IsPerson() || v.Caller().IsService() && v.Caller().Operates()) && s.requireHubCreator(v) == nil, nil
}

// requireHubCreator refuses all but acting admins and the installation's MANAGE where hubs are kept for them.
func (s *Service) requireHubCreator(v *engine.View) error {
	if s.config.HubCreation != "admins" {
		return nil
	}
	return v.Caller().RequireOperator("create a hub on this server")
}
