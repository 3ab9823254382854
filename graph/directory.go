package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	directoryMutations resolver
	directoryTypes     resolver

	directoryResolver      resolver
	directoryGroupResolver resolver
)

func (r directoryTypes) Directory() generated.DirectoryResolver { return directoryResolver(r) }

func (r directoryTypes) DirectoryGroup() generated.DirectoryGroupResolver {
	return directoryGroupResolver(r)
}

func (r directoryMutations) WithdrawDirectoryGroup(ctx context.Context, passTypeID store.ID) (store.ID, error) {
	return passTypeID, r.app.Directory.Withdraw(ctx, passTypeID)
}

func (r organizationResolver) Directory(ctx context.Context, c *store.Community) (*directory.Panel, error) {
	return r.app.Directory.Panel(ctx, c)
}

func (r passTypeResolver) DirectoryGroupName(ctx context.Context, t *store.PassType) (*string, error) {
	return directory.GroupName(engine.From(ctx), t)
}

func (r directoryResolver) Groups(ctx context.Context, p *directory.Panel, search *string, first *int, after *string) (*model.DirectoryGroupConnection, error) {
	return p.Groups(engine.From(ctx), given(search), page(first, after))
}

func (r directoryGroupResolver) MemberCount(ctx context.Context, group *store.DirectoryGroup) (int, error) {
	return directory.MemberCount(engine.From(ctx), group)
}

func (r directoryGroupResolver) Uses(ctx context.Context, group *store.DirectoryGroup) ([]*directory.Use, error) {
	return directory.Uses(engine.From(ctx), group)
}
