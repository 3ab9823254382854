package app

// Access is the part of App for questions about access, in GraphQL and AuthZEN.
type Access struct{}

func (a *App) wireAccess() error { return nil }
