package org.poolbench.expr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poolbench.expr.Lexer.Kind;
import org.poolbench.expr.Lexer.Token;
import org.poolbench.message.UserError;

/** Parses an expression by precedence climbing. Its limits keep every later walk of the tree within the stack. */
public final class Parser {
    private static final int MOST_DEPTH = 100;
    private static final int MOST_OPERATORS = 500;

    private final String text;
    private final List<Token> tokens;
    private int next;
    private int depth;
    private int operators;

    private Parser(String text) {
        this.text = text;
        this.tokens = Lexer.tokens(text);
    }

    public static Expr parse(String text) {
        if (text.isBlank()) {
            throw UserError.of("expr.empty");
        }
        Parser parser = new Parser(text);
        Expr expr = parser.expression(0);
        if (parser.peek().kind() != Kind.END) {
            throw parser.unexpected(parser.peek());
        }
        return expr;
    }

    private Expr expression(int weakest) {
        if (++depth > MOST_DEPTH) {
            throw tooComplex();
        }
        Expr left = operand();
        for (Operator operator = operator();
                operator != null && operator.precedence() >= weakest;
                operator = operator()) {
            next++;
            if (++operators > MOST_OPERATORS) {
                throw tooComplex();
            }
            left = new Expr.Binary(operator, left, expression(operator.precedence() + 1));
        }
        depth--;
        return left;
    }

    private @Nullable Operator operator() {
        for (Operator operator : Operator.values()) {
            if (peek().is(operator.symbol())) {
                return operator;
            }
        }
        return null;
    }

    private Expr operand() {
        if (accept("-")) {
            return new Expr.Negate(expression(Operator.NEGATE_PRECEDENCE));
        }
        if (accept("+")) {
            return expression(Operator.NEGATE_PRECEDENCE);
        }
        if (accept("not")) {
            return new Expr.Not(expression(Operator.NOT_PRECEDENCE));
        }
        Token token = peek();
        if (accept("(")) {
            Expr inner = expression(0);
            close(token);
            return inner;
        }
        if (operator() != null) {
            throw unexpected(token);
        }
        next++;
        return switch (token.kind()) {
            case NUMBER -> number(token);
            case QUOTED -> new Expr.Quoted(token.value());
            case NAME -> token.is("na") ? new Expr.Constant(Double.NaN) : nameOrCall(token.value());
            case SYMBOL, END -> throw unexpected(token);
        };
    }

    private Expr number(Token token) {
        double value = Double.parseDouble(token.value());
        if (Double.isInfinite(value)) {
            throw UserError.of("expr.number-too-large", token.value()).at(text, token.start());
        }
        return new Expr.Constant(value);
    }

    private Expr nameOrCall(String name) {
        Token open = peek();
        if (!accept("(")) {
            return new Expr.Name(name);
        }
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(expression(0));
        } while (accept(","));
        close(open);
        return new Expr.Call(name, List.copyOf(arguments));
    }

    private void close(Token open) {
        if (peek().kind() == Kind.END) {
            throw UserError.of("expr.unclosed-bracket", text).at(text, open.start());
        }
        if (!accept(")")) {
            throw unexpected(peek());
        }
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            next++;
        }
        return found;
    }

    private UserError unexpected(Token token) {
        UserError error = token.kind() == Kind.END
                ? UserError.of("expr.ends-early", text)
                : UserError.of("expr.unexpected", text.substring(token.start(), token.end()), token.start() + 1, text);
        return error.at(text, token.start());
    }

    private UserError tooComplex() {
        return UserError.of("expr.too-complex", MOST_DEPTH, MOST_OPERATORS).at(text, peek().start());
    }
}
