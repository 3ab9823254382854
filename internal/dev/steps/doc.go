// Package steps has what an actor can do or check through the API, beyond the
// everyday steps that are methods of [kithtest.Actor]. Each is a plain function
// that takes the actor first, where it has one, in the file of its area: roles.go,
// links.go and so on. One that returns a [kithtest.Result] leaves the test to judge it;
// one that returns an ID or a list ends the test on a refusal.
// A step that only one package of tests needs stays in that package.
package steps
