@dev.postil.Instantiable.For(Nested.class)
package app;
